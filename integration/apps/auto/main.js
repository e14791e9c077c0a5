import 'v-list/auto';
