import type { Choice, Template } from "./types";

/**
 * A refusal in a planner's words, with the field at fault where there is one. It is a question if it has `choices` for
 * that field, or a `template` of a table to fill in.
 */
export class Refusal extends Error {
  constructor(
    detail: string,
    readonly field: string | null = null,
    readonly status = 0,
    readonly choices: Choice[] = [],
    readonly template: Template | null = null,
  ) {
    super(detail);
  }

  /** The message, less its closing advice on setting the field, which the choices' buttons replace. */
  get wording(): string {
    const end = this.message.lastIndexOf("? ") + 1;
    const rest = this.message.slice(end);
    const isAdvice = rest.startsWith(` Set ${this.field} to `) || rest.endsWith(` as ${this.field}.`);
    return end > 0 && isAdvice && this.choices.length > 0 ? this.message.slice(0, end) : this.message;
  }

  get isQuestion(): boolean {
    return this.choices.length > 0 || this.template !== null;
  }
}

export function unreachable(): Refusal {
  return new Refusal("Waypost cannot be reached. Check the connection, then try again.");
}

/** Reads a problem document. A proxy in between may have answered with anything else. */
export function readRefusal(status: number, body: unknown): Refusal {
  if (status === 401) return new Refusal("Your session has ended. Sign in again, then retry.", null, status);
  if (typeof body === "object" && body !== null && "detail" in body && typeof body.detail === "string") {
    const { field, choices, template } = body as Partial<Refusal>;
    const named = typeof field === "string" ? field : null;
    return new Refusal(body.detail, named, status, named && Array.isArray(choices) ? choices : [], template);
  }
  const detail =
    status === 413
      ? "The upload is larger than the server allows. Split the file and try again."
      : `The server answered with error ${status}. Try again in a moment.`;
  return new Refusal(detail, null, status);
}

export function asRefusal(error: unknown): Refusal {
  return error instanceof Refusal ? error : new Refusal(`Something went wrong in the page: ${String(error)}`);
}
