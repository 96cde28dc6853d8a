unbraid_layer(math USES base PUBLIC Eigen3::Eigen PRIVATE hwy::hwy TBB::tbb)
