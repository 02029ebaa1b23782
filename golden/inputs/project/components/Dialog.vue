<template>
  <dialog class="dialog"><slot /></dialog>
</template>

<style>
.dialog {
  transition: opacity 150ms var(--ease-exit);
}

.dialog[open] {
  transition: opacity 300ms var(--ease-enter);
}

.drawer {
  transition: translate 400ms cubic-bezier(0.3, 0, 0.1, 1);
}

.backdrop {
  transition: opacity 300ms cubic-bezier(0.102, 0.8, 0.3, 1);
}

.spinner {
  animation: turn 1s linear infinite;
}

.skeleton {
  animation: shimmer 2s linear infinite;
}
</style>
