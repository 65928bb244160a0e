/** A refusal in a planner's words, with the field at fault where there is one. */
export class Problem extends Error {
  constructor(
    detail: string,
    readonly field: string | null = null,
    readonly status = 0,
  ) {
    super(detail);
  }
}

export function unreachable(): Problem {
  return new Problem("Waypost cannot be reached. Check the connection, then try again.");
}

/** Reads a problem document. A proxy in between may have answered with anything else. */
export function readProblem(status: number, body: unknown): Problem {
  if (status === 401) return new Problem("Your session has ended. Sign in again, then retry.", null, status);
  if (typeof body === "object" && body !== null && "detail" in body && typeof body.detail === "string") {
    return new Problem(body.detail, "field" in body && typeof body.field === "string" ? body.field : null, status);
  }
  const detail =
    status === 413
      ? "The upload is larger than the server allows. Split the file and try again."
      : `The server answered with error ${status}. Try again in a moment.`;
  return new Problem(detail, null, status);
}

export function asProblem(error: unknown): Problem {
  return error instanceof Problem ? error : new Problem(`Something went wrong in the page: ${String(error)}`);
}
