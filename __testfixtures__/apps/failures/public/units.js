window.ran.push('file')
