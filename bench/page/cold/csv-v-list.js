const list = document.createElement('v-list');
list.layout = 'table';
list.src = 'cities.csv';
document.getElementById('view').append(list);
