import { Option } from 'commander';
import type { App } from '#protocol';

const APPS: readonly App[] = ['portal', 'server'];

export interface AppChoice {
  app?: App;
}

export function appOption(): Option {
  return new Option('--app <app>', 'only this process').choices(APPS);
}

export function chosenApps({ app }: AppChoice): readonly App[] {
  return app ? [app] : APPS;
}
