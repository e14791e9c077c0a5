export function Films() {
  const row = '<template><p>{{title}}</p></template>';
  return <v-list id="films" src="films.json" dangerouslySetInnerHTML={{ __html: row }} suppressHydrationWarning />;
}
