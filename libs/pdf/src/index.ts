export { launchBrowser, type LaunchOptions } from './browser/launch-browser';
export { PdfRenderer, type RendererOptions } from './pdf-renderer';
