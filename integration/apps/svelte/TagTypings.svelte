<!-- Checked, never run. Svelte has no way to expect an error in markup, so the test looks for the word "refused". -->
<v-list layout="masonry" gap="12" padding="8 16" item-height="40" class="wide" aria-label="Films" striped></v-list>
<v-list onrange-change={(event) => event.detail.range.start.toFixed()}></v-list>
<v-list class="refused" layout="circle"></v-list>
<v-list class="refused" onitem-click={(event) => event.detail.range}></v-list>
