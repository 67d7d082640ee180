import { chromium, type Browser } from "playwright-core";

/** Debian's Chromium. Its sandbox does not start for root. */
export function launch(): Promise<Browser> {
  return chromium.launch({ executablePath: "/usr/bin/chromium", chromiumSandbox: false });
}
