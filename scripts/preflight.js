// Says why the app cannot start, where it cannot. This is a plain script in old syntax, because a
// sandboxed frame, a file:// address and an old browser may each refuse the app's modules.
(function () {
  function isRecent() {
    try {
      return Boolean([].toSorted && new RegExp('(?<=a)'));
      // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Old syntax needs the name.
    } catch (error) {
      return false;
    }
  }

  function findObstacle() {
    if (location.protocol === 'file:') {
      return 'Browsers do not start it from a file. Run “lts-explorer serve”, or use a web host.';
    }
    if (window.origin === 'null') {
      return (
        'It is in a sandbox that keeps its solver from loading. The page’s author can mend that ' +
        'with sandbox="allow-scripts allow-same-origin allow-popups allow-forms allow-downloads" ' +
        'on the frame. Meanwhile, open this address in a new tab:'
      );
    }
    if (!isRecent())
      return 'It needs Safari or iOS 16.4, Chrome or Edge 111, Firefox 121, or later.';
  }

  function add(parent, tag, text) {
    var child = parent.appendChild(document.createElement(tag));
    child.textContent = text;
    return child;
  }

  var obstacle = findObstacle();
  if (!obstacle) return;
  var message = document.createElement('main');
  message.setAttribute('role', 'alert');
  message.style.cssText =
    'display: grid; gap: 0.75rem; max-width: 40rem; margin: auto; padding: 1.5rem; font: 1rem/1.5 system-ui, sans-serif';
  add(message, 'strong', 'LTS Explorer cannot start here.');
  add(message, 'div', obstacle);
  if (location.protocol !== 'file:' && window.origin === 'null') {
    // As text: a sandbox may forbid links to open a tab. One click selects it all.
    add(message, 'code', location.href).style.cssText =
      'word-break: break-all; -webkit-user-select: all; user-select: all';
  }
  // Without its root, the app does not start.
  document.body.replaceChild(message, document.getElementById('app'));
})();
