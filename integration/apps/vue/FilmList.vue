<template>
  <v-list id="films" src="films.json">
    <template v-pre>
      <p>{{ title }}</p>
    </template>
  </v-list>
</template>
