if (typeof window !== 'undefined' && !document.cookie) window.location.replace('/login.html')
