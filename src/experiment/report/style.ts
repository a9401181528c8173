import { Html } from '../../formats/html.js';

export const STYLE = new Html(`
body { font: 16px/1.5 system-ui, 'Noto Sans', 'Noto Sans Devanagari', sans-serif; color: #1f2428;
  max-width: 62rem; margin: 2rem auto; padding: 0 1rem; }
h2 { margin-top: 3rem; border-bottom: 2px solid #1f2428; }
h3 { margin: 2rem 0 0.5rem; }
.scrolls { overflow-x: auto; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 0.3rem 0.6rem; text-align: right; border-bottom: 1px solid #d8dde2; white-space: nowrap; }
th:first-child, td:first-child { text-align: left; }
.note, small { color: #59636e; font-size: 0.85rem; }
summary { cursor: pointer; padding: 0.2rem 0; }
details details { margin-left: 1rem; border-bottom: 1px solid #eceff2; }
.loss { color: #c2492f; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0.2rem 1rem; margin: 0.5rem 1rem 1rem; }
dt { font-weight: 600; }
dd { margin: 0; }
dd span { display: inline-block; margin-right: 0.8rem; }
`);
