import type { Problem } from "../api/problem";
import type { Choice } from "../api/types";
import { Notice } from "./Notice";

/** A refusal; or a question, with a button for each of its choices. */
export function Refusal({ problem, onAnswer }: { problem: Problem; onAnswer(choice: Choice): void }) {
  return (
    <Notice tone={problem.isQuestion ? "question" : "error"}>
      {problem.wording}
      {problem.choices.length > 0 && (
        <div class="answers">
          {problem.choices.map((choice) => (
            <button key={choice.value} type="button" class="button" onClick={() => onAnswer(choice)}>
              {choice.label}
            </button>
          ))}
        </div>
      )}
    </Notice>
  );
}
