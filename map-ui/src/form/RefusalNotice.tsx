import type { Refusal } from "../api/refusal";
import type { Choice } from "../api/types";
import { Notice } from "../ui/Notice";

/** A refusal; or a question, with a button for each of its choices. */
export function RefusalNotice({ refusal, onAnswer }: { refusal: Refusal; onAnswer(choice: Choice): void }) {
  return (
    <Notice tone={refusal.isQuestion ? "question" : "error"}>
      {refusal.wording}
      {refusal.choices.length > 0 && (
        <div class="answers">
          {refusal.choices.map((choice) => (
            <button key={choice.value} type="button" class="button" onClick={() => onAnswer(choice)}>
              {choice.label}
            </button>
          ))}
        </div>
      )}
    </Notice>
  );
}
