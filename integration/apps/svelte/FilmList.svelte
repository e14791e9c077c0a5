<v-list id="films" src="films.json">
  <template><p>[[title]]</p></template>
</v-list>
