import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';

@Component({
  selector: 'film-list',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `<v-list id="films" src="films.json">
    <template ngNonBindable><p>{{ title }}</p></template>
  </v-list>`,
})
export class FilmList {}
