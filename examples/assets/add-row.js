// The page only adds the row. The library notices it.
document.querySelector('#add').addEventListener('click', () => {
  document.querySelector('tbody').append(document.querySelector('#row').content.cloneNode(true));
});
