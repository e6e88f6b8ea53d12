"""The other side of PythonTests, for zarr 2 or 3: 'write FOLDER', or 'read ARRAY', which prints its shape and samples."""
import sys

import numcodecs
import numpy
import zarr

IS_VERSION_3 = zarr.__version__.startswith("3")
SHAPE, CHUNKS = (9, 21, 35), (8, 16, 32)


def pattern(dtype):
    """The same as Pattern in the tests. The corner chunks hold only the fill value, so they are left out."""
    index = numpy.arange(numpy.prod(SHAPE)).reshape(SHAPE)
    values = (index * 7 + index // 13) % 97 * (1 if numpy.dtype(dtype).itemsize == 1 else 300)
    values[8:] = 5
    return values.astype(dtype)


def write_version_2(path, dtype="<u2", chunks=CHUNKS, **options):
    if IS_VERSION_3:
        options["zarr_format"] = 2
    array = zarr.open_array(path, mode="w", shape=SHAPE, chunks=chunks, dtype=dtype, fill_value=5, **options)
    array[:8] = pattern(dtype)[:8]
    array.attrs["unknown"] = float("nan")


def write_version_3(path, dtype="uint16", **options):
    array = zarr.create_array(path, shape=SHAPE, chunks=CHUNKS, dtype=dtype, fill_value=5, **options)
    array[:8] = pattern(dtype)[:8]


def write(folder):
    for dtype in ["|u1", "|i1", "<u2", ">u2", "<i2", "<i4", ">i4", "<u4", "<i8", "<u8", "<f4", "<f8"]:
        write_version_2(f"{folder}/2-{numpy.dtype(dtype).name}-{ord(dtype[0])}", dtype)
    for codec in [None, numcodecs.Zstd(), numcodecs.GZip(), numcodecs.Zlib()]:
        write_version_2(f"{folder}/2-{type(codec).__name__}", compressor=codec, dimension_separator="/")
    for name in ["lz4", "lz4hc", "zstd", "zlib"]:
        for shuffle in range(3):
            for dtype, chunks, block in [("|u1", CHUNKS, 0), ("<i4", CHUNKS, 1024), ("<u2", (7, 13, 11), 600)]:
                codec = numcodecs.Blosc(name, shuffle=shuffle, blocksize=block)
                write_version_2(f"{folder}/2-{name}-{shuffle}-{block}", dtype, chunks, compressor=codec)
    write_version_2(f"{folder}/2-stored", compressor=numcodecs.Blosc(clevel=0))
    write_version_2(f"{folder}/2-large", "<i4", (61, 90, 90), compressor=numcodecs.Blosc())
    if not IS_VERSION_3:
        return

    for dtype in ["uint8", "int16", "uint32", "int64", "float32", "float64"]:
        write_version_3(f"{folder}/3-{dtype}", dtype)
    for index, codec in enumerate([None, zarr.codecs.GzipCodec(), zarr.codecs.BloscCodec(shuffle="bitshuffle")]):
        write_version_3(f"{folder}/3-codec-{index}", compressors=codec)
    for index, (name, separator) in enumerate([("default", "."), ("v2", "."), ("v2", "/")]):
        write_version_3(f"{folder}/3-keys-{index}", chunk_key_encoding={"name": name, "separator": separator})
    write_version_3(f"{folder}/3-big", serializer=zarr.codecs.BytesCodec(endian="big"))


def read(path):
    array = zarr.open_array(path, mode="r")
    print(*array.shape, *array[:].flat)


{"write": write, "read": read}[sys.argv[1]](sys.argv[2])
