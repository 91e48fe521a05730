const HIDDEN = "***";
const SHORTEST_SECRET = 6;
const ORDINARY =
  /^(true|false|production|development|preview|staging|testing|enabled|disabled|default|verbose|warning|localhost|[\d.]{1,8})$/i;
/** An origin with no credentials, path or query tells nobody anything, and may be our own output. */
const BARE_ORIGIN = /^https?:\/\/[\w.-]+(:\d+)?\/?$/;

/** The values that must not leave the process, and the redactor that keeps them in. */
export class Secrets {
  private readonly forms = new Set<string>();

  /** `mask` tells the runner of each new secret. */
  constructor(private readonly mask: (secret: string) => void = () => {}) {}

  /** A variable's value. Short and ordinary ones are left alone, since hiding `true` would garble everything. */
  add(value: string): void {
    if (value.length >= SHORTEST_SECRET && !ORDINARY.test(value) && !BARE_ORIGIN.test(value)) this.addToken(value);
  }

  /** A credential, whatever it looks like. */
  addToken(value: string): void {
    if (value === "" || this.forms.has(value)) return;
    this.forms.add(value);
    this.mask(value);
  }

  redact(text: string): string {
    return [...this.forms].reduce((rest, form) => rest.replaceAll(form, HIDDEN), text);
  }
}
