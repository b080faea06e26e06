epsilon_unfolding_sources(
  advice.cpp conforming.cpp load.cpp repair.cpp stand_ins.cpp trial.cpp)
