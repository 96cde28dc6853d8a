unbraid_layer(factor USES math)
