/**
 * Each script passes the command line up to the cursor to `quadlog completion SHELL --line=TEXT`, so it knows no
 * command itself and stays true after an upgrade. The answer's first line is `words`, `files` or `folders`, a tab, and
 * the word being typed. Each further line is a word, a tab, and its meaning. Users save these scripts, so that form stays.
 *
 * Nothing is evaluated, and names of files are left to the shell, which knows how to quote them.
 */
export const SCRIPTS = {
  bash: `_quadlog() {
  local kind word value meaning kept=
  COMPREPLY=()
  {
    IFS=$'\\t' read -r kind word
    # Bash replaces only what follows the word's last = or :, which is $2.
    [[ $word == *"$2" ]] && kept=\${word%"$2"}
    while IFS=$'\\t' read -r value meaning; do COMPREPLY+=("\${value#"$kept"}"); done
  } < <(quadlog completion bash --line="\${COMP_LINE:0:COMP_POINT}" 2>/dev/null)
  # Bash 3 has no compopt, and offers files wherever there is nothing else.
  case $kind in
    folders) compopt +o default -o dirnames ;;
    words) compopt +o default; [[ \${COMPREPLY[*]} != *= ]] || compopt -o nospace ;;
  esac 2>/dev/null
  return 0
}
complete -o default -F _quadlog quadlog
`,
  zsh: `#compdef quadlog
_quadlog() {
  local -a rows described
  local row
  rows=("\${(@f)$(quadlog completion zsh --line="\${words[1,CURRENT-1]} $IPREFIX$PREFIX" 2>/dev/null)}")
  case $rows[1] in
    files*) compset -P 1 '--*='; _files ;;
    folders*) compset -P 1 '--*='; _files -/ ;;
    *)
      for row in "\${(@)rows[2,-1]}"; do described+=("\${\${\${row//:/\\\\:}%$'\\t'}/$'\\t'/:}"); done
      if [[ $described[1] == *= ]]; then _describe quadlog described -S ''; else _describe quadlog described; fi
      ;;
  esac
}
if [[ $funcstack[1] == _quadlog ]]; then _quadlog "$@"; else compdef _quadlog quadlog; fi
`,
  fish: `function __quadlog_complete
    set -l line (commandline -cp | string collect)
    set -l rows (quadlog completion fish --line=$line 2>/dev/null)
    switch "$rows[1]"
        case 'files*' 'folders*'
            # For a command that it does not know, fish completes files.
            set -l paths (complete -C "__quadlog_paths "(commandline -ct | string collect --allow-empty))
            string match -q 'folders*' -- $rows[1]; and set paths (string match -- '*/' $paths)
            string join \\n -- $paths
        case '*'
            string join \\n -- $rows[2..-1]
    end
end
complete -c quadlog -f -a '(__quadlog_complete)'
`,
};
