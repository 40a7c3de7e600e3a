/**
 * A package's manifest as it is published. The `@quadlog/source` condition lets the workspace's tests run on the sources,
 * which are not shipped; the build's settings and tools mean nothing outside the workspace either.
 */
function beforePacking({ scripts, devDependencies, quadlog, ...manifest }) {
  const exports = JSON.stringify(manifest.exports, (key, value) => (key === "@quadlog/source" ? undefined : value));
  return { ...manifest, exports: exports && JSON.parse(exports) };
}

module.exports = { hooks: { beforePacking } };
