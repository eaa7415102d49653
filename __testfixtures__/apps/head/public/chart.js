window.order.push('file')
