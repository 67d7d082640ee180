/** What a user does in a form. */
import type { Page } from "playwright-core";

export async function idle(page: Page): Promise<void> {
  await page.waitForSelector("section[aria-busy=false]");
}

export async function click(page: Page, selector: string): Promise<void> {
  await page.click(selector);
  await idle(page);
}

export async function pick(page: Page, selector: string, value: string): Promise<void> {
  await page.selectOption(selector, value);
  await idle(page);
}

export async function give(page: Page, slot: string, name: string, content: Buffer | string): Promise<void> {
  await page.setInputFiles(`#${slot} input[type=file]`, { name, mimeType: "", buffer: Buffer.from(content) });
  await page.waitForSelector(`section[aria-busy=false] #${slot} b:text-is("${name}")`);
}

/** With the keys, into a box that is not empty. */
export async function paste(page: Page, text: string, header: string): Promise<void> {
  await page.evaluate((cells) => navigator.clipboard.writeText(cells), text);
  await page.locator("textarea").first().press("Control+V");
  await page.waitForSelector(`section[aria-busy=false] th:text-is("${header}")`);
}

/** Chooses the design, and then for some columns their role and any reference. */
export async function design(page: Page, name: string, roles: [column: string, role: string, detail?: string][], model = ""): Promise<void> {
  await click(page, "#step-design");
  await click(page, `#design-${name}`);
  if (model) {
    await pick(page, "#model", model);
  }
  await click(page, "#next");
  for (const [column, role, detail] of roles) {
    const line = `.line:has(b:text-is("${column}"))`;
    await pick(page, `${line} [id^=role]`, role);
    if (detail !== undefined) {
      await (role === "measured" ? page.fill(`${line} [id^=detail]`, detail) : pick(page, `${line} [id^=detail]`, detail));
    }
  }
}

/** The result, or whatever is said in its place. */
export async function calculate(page: Page): Promise<string> {
  await click(page, "#run");
  return page.locator("main").innerText();
}
