/* global document, localStorage */
try {
  document.documentElement.dataset.theme = localStorage.getItem('adadiag-theme') ?? '';
} catch {
  document.documentElement.dataset.theme = '';
}
