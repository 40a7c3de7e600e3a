export { type DefaultManifestOptions, defaultManifestFiles } from "./default-manifest.js";
export { type LoadManifestOptions, loadManifest } from "./load-manifest.js";
export { ManifestCache } from "./manifest-cache.js";
export type { Component } from "./model/component.js";
export type {
  GraphKind,
  Manifest,
  ManifestCatalog,
  ManifestCommitOperation,
  ManifestDirectory,
  ManifestGraph,
  ManifestRepository,
  ManifestService,
} from "./model/manifest.js";
export {
  type CatalogExtension,
  defineManifestType,
  type ManifestType,
  quadlogManifestType,
} from "./model/manifest-type.js";
export type { Properties, PropertyValue } from "./resources/properties.js";
export type { FaultOptions } from "./resources/resource.js";
export type { Schema } from "./resources/schema.js";
export type { Secret } from "./resources/secret.js";
export type { Environment, SourceOptions } from "./settings.js";
