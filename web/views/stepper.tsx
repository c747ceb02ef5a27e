// The controls above a picture that moves: chapters, the buttons that go through steps, and the step's sentence.
import type { JSX } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";
import type { Block, Paging } from "../engine/answers.js";
import { StepButton } from "../ui/controls.js";
import { ChoiceContext, numeral, Text } from "../ui/prose.js";

const playPauseMs = 1800;

function Player({ option, offset, count }: Paging): JSX.Element {
  const { choose } = useContext(ChoiceContext);
  const [wantsToPlay, setPlaying] = useState(false);
  const last = (count ?? 1) - 1;
  const isPlaying = wantsToPlay && offset < last;
  useEffect(() => {
    if (!isPlaying) return setPlaying(false);
    const timer = setTimeout(() => choose(option, offset + 1), playPauseMs);
    return () => clearTimeout(timer);
  }, [isPlaying, offset, choose]);
  const goTo = (step: number): void => {
    setPlaying(false);
    choose(option, step);
  };
  const place = (step: number): string => `Step ${numeral(step + 1)} of ${numeral(last + 1)}`;
  return (
    <>
      <StepButton label="Back" sign="‹" isOff={offset === 0} onClick={() => goTo(offset - 1)} />
      <button type="button" class="play" onClick={() => (offset === last ? goTo(0) : setPlaying(!isPlaying))}>
        {isPlaying ? "Pause" : offset === last ? "Restart" : "Play"}
      </button>
      <StepButton label="Forward" sign="›" isOff={offset === last} onClick={() => goTo(offset + 1)} />
      <input
        type="range"
        aria-label="Step"
        min={1}
        max={last + 1}
        value={offset + 1}
        onInput={(event) => goTo(event.currentTarget.valueAsNumber - 1)}
      />
      <span class="aside" style={{ minWidth: `${place(last).length}ch` }}>
        {place(offset)}
      </span>
    </>
  );
}

/** Without paging the reader makes the steps, and the headings are the buttons for that. */
export function Stepper({ text, rows, headings, paging }: Block): JSX.Element {
  return (
    <div class="stepper">
      {rows.map((chapters, index) => (
        <p class={index === 0 ? "chapters buttons" : "chapters later buttons"}>
          {chapters.map((chapter) => (
            <Text of={chapter} />
          ))}
        </p>
      ))}
      <div class="buttons">{paging ? <Player {...paging} /> : headings.map((button) => <Text of={button} />)}</div>
      <p class="sentence" aria-live="polite" tabIndex={0}>
        <Text of={text} />
      </p>
    </div>
  );
}
