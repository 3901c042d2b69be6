import type { PublicHelp, Site } from '#protocol';

/** Also puts the game's name on the page. Undefined if the portal cannot be reached. */
export async function loadSite(): Promise<Site | undefined> {
  const site = await get<Site>('/api/site');
  if (!site) return undefined;
  for (const place of document.querySelectorAll('[data-game-name]')) place.textContent = site.name;
  document.title = [document.body.dataset.page, site.name].filter(Boolean).join(' · ');
  return site;
}

export function loadHelp(): Promise<PublicHelp[] | undefined> {
  return get('/api/help');
}

async function get<Answer>(address: string): Promise<Answer | undefined> {
  try {
    const response = await fetch(address);
    return response.ok ? ((await response.json()) as Answer) : undefined;
  } catch {
    return undefined;
  }
}
