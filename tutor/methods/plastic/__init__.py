"""The plastic methods: by mechanisms, by statics, and hinge by hinge."""
