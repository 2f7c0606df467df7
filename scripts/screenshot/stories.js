// Sample feeds for the README's picture. Their names and texts are made up for it.

export const FOLDERS = {
  Outdoors: ['Coast Notes', 'Sketchbook', 'The Long Path'],
  Science: ['Night Sky Weekly', 'Field Station'],
  Work: ['Small Programs', 'Type & Page'],
}

const TIDES = `Anyone who keeps a boat learns it in the first week: if high water came at six this morning, tomorrow it will come at ten to seven.</p>
<p>The reason is that the Moon does not wait. While the Earth turns once, the Moon moves about thirteen degrees along its orbit, and the harbour has to turn that much further to face it again. Catching up takes some fifty minutes.</p>
<p>So the sea keeps a day of its own, a little longer than ours. Its two tides slide around the clock, and after a fortnight they are back where they began. Old pilots needed no table for this. They looked at the Moon, and knew the hour of high water.`

/** Newest first: feed, title, text, and the subject and light of its drawing. */
export const STORIES = [
  [
    'The Long Path',
    'Three days on the high ridge',
    'We carried too much water on the first day and too little on the second. The third was perfect.',
    'peaks',
    'noon',
  ],
  ['Coast Notes', 'Why the tide is fifty minutes late every day', TIDES, 'lighthouse', 'dawn'],
  [
    'Small Programs',
    'The bug was in the calendar',
    'It failed once every four years, and each time a different person fixed the wrong thing.',
  ],
  [
    'Night Sky Weekly',
    'What to look for after moonset',
    'Give your eyes twenty minutes, leave the phone in your pocket, and face north-east.',
    'forest',
    'night',
  ],
  [
    'Sketchbook',
    'Last boat home',
    'Four colours and half an hour, before the light went altogether.',
    'boat',
    'dusk',
  ],
  [
    'Field Station',
    'How a forest drinks fog',
    'Needles comb water out of the air, and on a dry morning it rains under the trees.',
    'forest',
    'mist',
  ],
  [
    'Type & Page',
    'In praise of the wide margin',
    'A margin is where the thumb goes, and where the reader answers back.',
  ],
  [
    'Sketchbook',
    'Barley, late September',
    'The same hill as last week, after the harvest.',
    'hills',
    'autumn',
  ],
  ['Sketchbook', 'First snow on the pass', 'Drawn in gloves.', 'peaks', 'dawn'],
  ['Sketchbook', 'The light at midnight', 'From the end of the harbour wall.', 'lighthouse', 'night'],
  ['Sketchbook', 'A fair wind', 'Nothing to do but steer.', 'boat', 'noon'],
  ['Sketchbook', 'Firs before breakfast', 'The valley took an hour to clear.', 'forest', 'mist'],
  ['Sketchbook', 'The road west', 'One ridge after another.', 'hills', 'dusk'],
  ['Sketchbook', 'Above the tree line', 'Thin air, thick paper.', 'peaks', 'autumn'],
  ['Coast Notes', 'Reading a chart', 'The small numbers matter most.'],
  ['The Long Path', 'Boots, resoled', 'Good for another thousand miles.'],
  ['Small Programs', 'Delete it and see', 'Most of that module was never called.'],
]
