export const STYLE = `
* { box-sizing: border-box; }
body { margin: 0; background: #f4f5f7; color: #1c2330; font: 15px/1.45 system-ui, sans-serif; }
a { color: #1a56b8; text-decoration: none; }
a:hover { text-decoration: underline; }
header { padding: .75rem 1.5rem; background: #1c2330; color: #aab3c2; }
header a { color: #fff; }
main { max-width: 76rem; margin: 0 auto; padding: 1.5rem; }
h1 { margin: 0 0 1rem; font-size: 1.5rem; }
h2 { margin: 0 0 .5rem; font-size: 1.1rem; }
.card { margin-bottom: 1rem; padding: 1.25rem; border: 1px solid #d9dde4; border-radius: 8px; background: #fff; }
.card ul { margin: 0; padding: 0; columns: 14rem; list-style: none; }
.bar { display: flex; flex-wrap: wrap; gap: .5rem; align-items: center; margin: 0 0 1rem; }
.bar .end { margin-left: auto; }
.grid { padding: 0; overflow-x: auto; }
table { width: 100%; border-collapse: collapse; }
th, td { max-width: 24rem; padding: .5rem .75rem; overflow: hidden; border-bottom: 1px solid #e4e7ec; text-align: left; text-overflow: ellipsis; white-space: nowrap; }
th { background: #fafbfc; font-size: .85rem; }
th a { color: #485265; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
.record { max-width: 44rem; }
.record .bar { margin: 1.25rem 0 0; align-items: start; }
td:last-child { width: 1%; }
tbody tr:last-child td { border-bottom: 0; }
summary.button { display: inline-block; }
.danger { border-color: #b3261e; background: #b3261e; color: #fff; }
details { text-align: right; }
details button { margin-top: .5rem; }
.field { display: grid; grid-template-columns: 11rem 1fr; gap: .15rem 1rem; align-items: baseline; margin-bottom: .85rem; }
.field label { font-weight: 600; }
.field small { grid-column: 2; color: #485265; }
input, select, textarea { padding: .4rem .55rem; border: 1px solid #b9c0cc; border-radius: 6px; background: #fff; color: #1c2330; font: inherit; }
input[type=checkbox] { justify-self: start; }
[readonly], :disabled { background: #eef0f3; }
[aria-invalid=true] { outline: 2px solid #b3261e; }
button, .button { padding: .4rem .9rem; border: 1px solid #b9c0cc; border-radius: 6px; background: #fff; color: #1c2330; font: inherit; cursor: pointer; }
.main { border-color: #1a56b8; background: #1a56b8; color: #fff; }
[role=alert], [role=status] { max-width: 44rem; padding: .6rem .9rem; border-radius: 6px; background: #e3f4e6; color: #14532d; }
[role=alert] { background: #fdeceb; color: #8c1d18; }
@media (max-width: 36rem) { .field { grid-template-columns: 1fr; } .field small { grid-column: 1; } }
`;
