const card = document.createElement('acme-user-card');
card.user = { name: 'Ann' };
card.addEventListener('greet', ({ detail }) => detail.toUpperCase());
// @ts-expect-error: a user has a name.
card.user = { mail: 'ann@example.com' };
// @ts-expect-error: the model is a number.
document.createElement('acme-stepper').value = 'three';
