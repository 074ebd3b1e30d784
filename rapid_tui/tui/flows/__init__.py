"""What happens after a key: the dialogs and the action, in the order that the user meets them."""
