import { ArrowRight, Check, PencilLine } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { excerpt } from '../../core/errors.js';
import { toneStyle } from '../../chart/Bar.js';
import { LESSONS, PLACES, placesIn } from '../../learn/course.js';
import type { Lesson } from '../../learn/lesson.js';
import { useLab } from '../lab.js';
import { progress, useProgress, useSolved } from './learner.js';
import { goTo, NEW_EXERCISE } from './pages.js';
import { Prose } from './Prose.js';

/** @param isLost Whether a link asked for a lesson that is not here. */
export function ContentsPage({ isLost }: { isLost?: boolean }): ReactNode {
  const exercise = useLab(({ workspace }) => workspace.exercise);
  const isSolved = useSolved();
  const left = PLACES.filter(({ address }) => !isSolved(address));
  const solved = PLACES.length - left.length;
  return (
    <>
      {isLost && (
        <p role="alert" className="warning">
          This link names a lesson that this version does not have. These are the ones it has.
        </p>
      )}
      <div className="learn-intro">
        <div>
          <h2 tabIndex={-1} data-page-start>
            Learn multisets by doing
          </h2>
          <p>
            {solved === 0
              ? 'Short lessons on the live chart. They leave your own workspace as it is.'
              : left.length === 0
                ? `You have solved all ${PLACES.length} steps. Now try a law of your own on the Laws tab.`
                : `You have solved ${solved} of ${PLACES.length} steps.`}
          </p>
        </div>
        {left[0] && (
          <button type="button" className="button primary" onClick={() => goTo(left[0]!.address)}>
            {solved === 0 ? 'Start' : 'Continue'}
            <ArrowRight aria-hidden />
          </button>
        )}
      </div>
      {exercise && (
        <div className="panel learn-aside">
          <p>
            <Prose text={excerpt(exercise.prompt, 160)} />
          </p>
          <button type="button" className="button" onClick={() => goTo(undefined)}>
            Back to the exercise
          </button>
        </div>
      )}
      <ol className="learn-lessons" aria-label="Lessons">
        {LESSONS.map((lesson, i) => (
          <li key={lesson.id}>
            <LessonCard lesson={lesson} index={i} />
          </li>
        ))}
      </ol>
      <div className="panel learn-aside">
        <p>
          <b>Teaching a class?</b> Turn your workspace into an exercise that checks itself, and hand
          it out as a link.
        </p>
        <button type="button" className="button" onClick={() => goTo(NEW_EXERCISE)}>
          <PencilLine aria-hidden />
          Make an exercise
        </button>
      </div>
      <ClearProgress />
    </>
  );
}

function LessonCard({ lesson, index }: { lesson: Lesson; index: number }): ReactNode {
  const isSolved = useSolved();
  const places = placesIn(lesson);
  const left = places.filter(({ address }) => !isSolved(address));
  return (
    <button
      type="button"
      className="panel learn-card"
      style={toneStyle(index)}
      onClick={() => goTo((left[0] ?? places[0]!).address)}
    >
      <span
        className="learn-emblem"
        data-short={lesson.emblem.length <= 3 || undefined}
        aria-hidden
      >
        {lesson.emblem}
      </span>
      <strong>
        {index + 1}. {lesson.title}
      </strong>{' '}
      <span className="muted">{lesson.summary}</span>{' '}
      <span className="learn-tally" data-done={left.length === 0 || undefined}>
        {left.length === 0 && <Check aria-hidden />}
        {places.length - left.length} of {places.length}
        <span className="visually-hidden"> solved</span>
      </span>
    </button>
  );
}

/** For a computer that the next learner will use. */
function ClearProgress(): ReactNode {
  const hasAny = useProgress(({ attempts }) => attempts.size > 0);
  const [stage, setStage] = useState<'idle' | 'asking' | 'cleared'>('idle');
  if (!hasAny && stage === 'idle') return null;
  function press(): void {
    if (stage === 'asking') progress.clear();
    setStage(stage === 'idle' ? 'asking' : 'cleared');
  }
  const labels = {
    idle: 'Clear my progress',
    asking: 'Clear all answers and ticks for good',
    cleared: 'Progress cleared',
  };
  return (
    <button
      type="button"
      className="button quiet small learn-clear"
      onClick={press}
      onBlur={() => setStage('idle')}
    >
      <span aria-live="polite">{labels[stage]}</span>
    </button>
  );
}
