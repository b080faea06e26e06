epsilon_unfolding_sources(
  appearance.cpp fold_edges.cpp fold_fields.cpp fold_frames.cpp fold_reader.cpp
  fold_records.cpp fold_writer.cpp)
