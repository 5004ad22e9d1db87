"""A lossless JPEG 2000 stream by OpenJPEG, whose tiles come in a part for each resolution."""
from samples import noise, run

noise("u1", 32, 32).tofile("pixels.raw")
run("opj_compress -i pixels.raw -F 32,32,1,8,u -t 16,16 -n 3 -TP R -o parts.j2k")
