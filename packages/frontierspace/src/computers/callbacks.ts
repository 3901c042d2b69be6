/** The global functions that the simulation calls, for the help and the manual. */
export const CALLBACKS: readonly { usage: string; help: string }[] = [
  { usage: '(on-update)', help: 'Once a second.' },
  { usage: '(on-contact number name)', help: 'The sensors pick something up.' },
  { usage: '(on-damage mount points)', help: 'A hit. The mount may be "Hull".' },
  { usage: '(on-dock name port)', help: 'A ship docks. Called on both hulls.' },
  { usage: '(on-undock name port)', help: 'A ship undocks. Called on both hulls.' },
  { usage: '(on-land name)', help: 'The ship lands on that planet.' },
  { usage: '(on-launch name)', help: 'The ship lifts off from that planet.' },
];
