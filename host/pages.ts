import { readdirSync, readFileSync } from "node:fs";
import { extname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".mjs": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".webp": "image/webp",
  ".woff2": "font/woff2",
};

/**
 * What the window may load. Scripts come only from the app; inline styles are allowed because the component library
 * sets its theme with them.
 */
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join("; ");

export const SAFE_HEADERS = {
  "Content-Security-Policy": CONTENT_SECURITY_POLICY,
  "X-Content-Type-Options": "nosniff",
  "Referrer-Policy": "no-referrer",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Cache-Control": "no-store",
};

export interface Page {
  headers: Record<string, string>;
  body: Buffer<ArrayBuffer>;
}

const RENDERER_FOLDER = "../renderer";

/** Finds the window's files by name in a list made at the start, so that no request ever becomes a path. */
export function pageFinder(
  folder: string = fileURLToPath(new URL(RENDERER_FOLDER, import.meta.url)),
): (name: string) => Page | undefined {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const paths = new Map(files.map((path) => [relative(folder, path).replaceAll(sep, "/"), path]));
  return (name) => {
    const path = paths.get(name || "index.html");
    return path
      ? {
          headers: { ...SAFE_HEADERS, "Content-Type": MEDIA_TYPES[extname(path)] ?? "application/octet-stream" },
          body: readFileSync(path),
        }
      : undefined;
  };
}
