// A lecturer's view of the marks: by student or by task, down to each answer and its judgement.
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Mark, ProblemSet, SetTask, TaskReview } from "../engine/answers.js";
import { Scroller, Select } from "../ui/controls.js";
import { counted, Message } from "../ui/prose.js";
import { tasksOf, totalOf } from "./standing.js";

const orders = [
  ["student", "By student"],
  ["task", "By task"],
] as const;

const nameOf = ({ owner, student, file }: Mark): string => owner || student || file;

function Table({ headings, rows }: { headings: string[]; rows: ComponentChildren[][] }): JSX.Element {
  return (
    <Scroller label="Marks">
      <table class="table marks">
        <thead>
          <tr>
            {headings.map((heading) => (
              <th scope="col">{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr>
              {row.map((cell) => (
                <td>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

function Answers(props: { title: string; task: SetTask; review?: TaskReview; hasProblem: boolean }): JSX.Element {
  const { points = "0", problem = "", tries = [] } = props.review ?? {};
  return (
    <section class="reviewed">
      <h4>
        {props.title}{" "}
        <span class="aside">
          {points} of {counted(props.task.points, "point")}
        </span>
      </h4>
      {props.hasProblem && problem && <pre class="aside">{problem.trim()}</pre>}
      {tries.length === 0 && <p>No answer.</p>}
      {tries.map(({ answer, reason, isUnchecked, counts }, index) => (
        <>
          {(tries.length > 1 || isUnchecked) && (
            <p class="aside">
              Try {index + 1}
              {isUnchecked && " (not checked by the student)"}
              {counts && <strong>, which counts</strong>}:
            </p>
          )}
          <pre>{answer}</pre>
          <p>
            <Message text={reason} />
          </p>
        </>
      ))}
    </section>
  );
}

interface Props {
  set: ProblemSet;
  marks: Mark[];
}

export function Review({ set, marks }: Props): JSX.Element {
  const [order, setOrder] = useState<(typeof orders)[number][0]>("student");
  const [opened, setOpened] = useState<number>();
  const root = useRef<HTMLDivElement>(null);
  const lastOpened = useRef<number>();
  // The keyboard goes into the answers, and back to the row that it came from.
  useLayoutEffect(() => {
    const target = opened === undefined ? `[data-row="${lastOpened.current}"]` : "button";
    root.current?.querySelector<HTMLElement>(target)?.focus();
    if (opened !== undefined) root.current?.scrollIntoView();
    lastOpened.current = opened;
  }, [opened]);

  const tasks = tasksOf(set.parts);
  const counting = marks.filter(({ counts }) => counts);
  const pointsOf = (mark: Mark, index: number): number => Number(mark.tasks[index]?.points);
  const opener = (index: number, name: string): JSX.Element => (
    <button type="button" class="quiet" data-row={index} onClick={() => setOpened(index)}>
      {name}
    </button>
  );
  const studentRow = (mark: Mark, index: number): ComponentChildren[] => [
    opener(index, nameOf(mark)),
    <span class={mark.status === "ok" ? "" : "mistake"}>{mark.status}</span>,
    mark.points,
    <Message text={mark.note} />,
  ];
  const taskRow = (task: SetTask, index: number): ComponentChildren[] => {
    const earned = counting.filter((mark) => mark.tasks[index]?.tries.length).map((mark) => pointsOf(mark, index));
    const [full, none] = [
      earned.filter((each) => each === task.points),
      earned.filter((each) => each < task.points && each === 0),
    ];
    const mean = earned.reduce((sum, each) => sum + each, 0) / (counting.length || 1);
    const some = earned.length - full.length - none.length;
    return [
      opener(index, task.id),
      `${mean.toFixed(1)} of ${task.points}`,
      full.length,
      some,
      none.length,
      counting.length - earned.length,
    ];
  };
  const ofStudent = (mark: Mark): JSX.Element => (
    <>
      <h3>{nameOf(mark)}</h3>
      <p class="aside">
        {mark.file}
        {mark.student && `, with the id ${mark.student}`}
      </p>
      <p>
        <Message text={mark.note} />
      </p>
      {mark.points &&
        tasks.map((task, index) => (
          <Answers title={`Task ${task.id}`} task={task} review={mark.tasks[index]} hasProblem />
        ))}
    </>
  );
  const ofTask = (task: SetTask, index: number): JSX.Element => (
    <>
      <h3>Task {task.id}, fewest points first</h3>
      {!task.isPersonal && <pre class="aside">{task.problem.trim()}</pre>}
      {counting
        .filter((mark) => mark.tasks[index]?.tries.length)
        .sort((first, second) => pointsOf(first, index) - pointsOf(second, index))
        .map((mark) => (
          <Answers title={nameOf(mark)} task={task} review={mark.tasks[index]} hasProblem={task.isPersonal} />
        ))}
    </>
  );

  if (opened !== undefined) {
    const [mark, task] = [marks[opened], tasks[opened]];
    return (
      <div class="review" ref={root}>
        <button type="button" onClick={() => setOpened(undefined)}>
          Back to the table
        </button>
        {order === "student" ? mark && ofStudent(mark) : task && ofTask(task, opened)}
      </div>
    );
  }
  return (
    <div class="review" ref={root}>
      <div class="buttons">
        <Select label="Review" value={order} choices={orders} onChange={setOrder} />
        <span class="aside">Choose a {order} to read the answers.</span>
      </div>
      {order === "student" ? (
        <Table headings={["student", "status", `points of ${totalOf(tasks)}`, "note"]} rows={marks.map(studentRow)} />
      ) : (
        <Table headings={["task", "mean", "all points", "some", "none", "no answer"]} rows={tasks.map(taskRow)} />
      )}
    </div>
  );
}
