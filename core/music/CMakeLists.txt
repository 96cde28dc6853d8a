unbraid_layer(music USES dsp PRIVATE ${QM_DSP})
