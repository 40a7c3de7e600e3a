#!/usr/bin/env bash
# publish.sh EXPORT: makes the repository equal to a JSON export, and writes what consumers need to public/.
set -euo pipefail

context='{ "@base": "https://shop.example/", "@vocab": "https://shop.example/", "sku": "@id" }'
result=$(jq --argjson context "$context" '{ "@context": $context, "@graph": . }' "$1" |
  quadlog commit --sync - --input-format jsonld -m "Import $(basename "$1")" --json)
jq -r '"Revision \(.ordinal): \(.inserted) inserted, \(.deleted) deleted"' <<<"$result"

# These are written even if nothing changed, so that a second run mends one that died after its commit.
revision=$(jq .ordinal <<<"$result")
mkdir -p public
quadlog diff "$((revision - 1))" "$revision" --format patch >"public/$revision.rdfp"
quadlog export --at "$revision" -o public/catalogue.nt.gz
