// Packs every package into tarballs/, and fails if a tarball is not fit to publish.
import { join } from "node:path";
import { faultsOf, packAll } from "./tarballs.mjs";
import { ROOT } from "./workspace.mjs";

const packages = packAll(join(ROOT, "tarballs"));
for (const { name, tarball } of packages) {
  for (const fault of await faultsOf(tarball)) {
    console.error(`${name}: ${fault}`);
    process.exitCode = 1;
  }
}
console.log(`${packages.length} packages are in tarballs/.`);
