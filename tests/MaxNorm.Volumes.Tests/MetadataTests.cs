using System.Text;
using System.Text.Json.Nodes;

namespace MaxNorm.Volumes.Tests;

public sealed class MetadataTests : Scratch
{
    private const string Version2 = """
        {"zarr_format": 2, "shape": [2, 3], "chunks": [2, 2], "dtype": ">u2", "compressor": null, "fill_value": 9,
         "order": "C", "filters": null}
        """;

    private const string Version3 = """
        {"zarr_format": 3, "node_type": "array", "shape": [2, 3], "data_type": "uint16", "fill_value": 9,
         "chunk_grid": {"name": "regular", "configuration": {"chunk_shape": [2, 2]}}, "chunk_key_encoding": {"name": "default"},
         "codecs": [{"name": "bytes", "configuration": {"endian": "big"}}]}
        """;

    private const string Axes = """
        [{"name": "t", "type": "time"}, {"name": "c", "type": "channel"}, {"name": "z", "type": "space", "unit": "micrometer"},
         {"name": "y", "type": "space", "unit": "nanometer"}, {"name": "x", "type": "space", "unit": "nanometer"}]
        """;

    [Theory]
    [InlineData(2, "{}", "0.0")]
    [InlineData(2, "{}", "0/0")]
    [InlineData(2, """{"dimension_separator": "/"}""", "0/0")]
    [InlineData(3, "{}", "c/0/0")]
    [InlineData(3, """{"chunk_key_encoding": {"name": "default", "configuration": {"separator": "."}}}""", "c.0.0")]
    [InlineData(3, """{"chunk_key_encoding": "v2", "extra": {"must_understand": false}}""", "0.0")]
    public void FindsChunksByTheirKeysAndFillsAbsentOnes(int version, string changes, string key)
    {
        WriteArray(Volume, version, changes);
        WriteFile(Path.Combine(Volume, key), [0, 1, 0, 2, 0, 3, 1, 0]);
        Assert.Equal([1, 2, 9, 3, 256, 9], Read<int>(Volume));
    }

    [Theory]
    [InlineData(2, """{"dimension_separator": "."}""", "'dimension_separator'", "0/0")]
    [InlineData(2, """{"dimension_separator": "/"}""", "'dimension_separator'", "0.0")]
    [InlineData(2, "{}", "'0.1'", "0/0", "0.1")]
    [InlineData(3, "{}", "'chunk_key_encoding'", "c.0.0")]
    [InlineData(3, "{}", "'chunk_key_encoding'", "0/0")]
    [InlineData(3, """{"chunk_key_encoding": "v2"}""", "'chunk_key_encoding'", "c/0/0")]
    public void RefusesChunksThatItWouldTakeForAbsent(int version, string changes, string name, params string[] keys)
    {
        WriteArray(Volume, version, changes);
        foreach (string key in keys) WriteFile(Path.Combine(Volume, key), new byte[8]);
        Assert.Contains(name, Assert.Throws<SampleException>(() => ZarrVolume.Open(Volume)).Message);
    }

    [Theory]
    [InlineData("\"NaN\"", float.NaN)]
    [InlineData("\"-Infinity\"", float.NegativeInfinity)]
    [InlineData("\"0x3fc00000\"", 1.5f)]
    [InlineData("0.25", 0.25f)]
    public void ReadsEachFormOfAFloatFill(string fill, float expected)
    {
        WriteArray(Volume, 3, $$"""{"data_type": "float32", "fill_value": {{fill}}}""");
        Assert.Equal(expected, Read<float>(Volume)[0]);
    }

    [Theory]
    [InlineData(2, """{"order": "F"}""", "\"F\" for 'order'")]
    [InlineData(2, """{"dtype": "<f2"}""", "data type '<f2'")]
    [InlineData(2, """{"filters": [{"id": "delta"}]}""", "filter 'delta'")]
    [InlineData(2, """{"compressor": {"id": "bz2"}}""", "codec 'bz2'")]
    [InlineData(2, """{"shape": null}""", "no 'shape'")]
    [InlineData(2, """{"shape": [2, 3000000000]}""", "3000000000")]
    [InlineData(2, """{"chunks": [0, 2]}""", "chunks of [0, 2]")]
    [InlineData(2, """{"chunks": [100000, 100000]}""", "over 1 GiB")]
    [InlineData(2, """{"shape": [2, 2, 2, 2], "chunks": [1, 1, 1, 1]}""", "axis has a length of 2")]
    [InlineData(2, """{"dimension_separator": "../"}""", "dimension_separator")]
    [InlineData(3, """{"codecs": [{"name": "sharding_indexed"}]}""", "codec 'sharding_indexed'")]
    [InlineData(3, """{"codecs": [{"name": "transpose"}, "bytes"]}""", "codec 'transpose'")]
    [InlineData(3, """{"codecs": ["bytes", "zstd", "crc32c"]}""", "codec 'crc32c'")]
    [InlineData(3, """{"data_type": "complex64"}""", "data type 'complex64'")]
    [InlineData(3, """{"chunk_grid": {"name": "rectilinear"}}""", "rectilinear")]
    [InlineData(3, """{"storage_transformers": [{"name": "manifest"}]}""", "transformer 'manifest'")]
    [InlineData(3, """{"novelty": 1}""", "extension 'novelty'")]
    [InlineData(3, """{"zarr_format": 4}""", "4 for 'zarr_format'")]
    [InlineData(3, """{"node_type": "group"}""", "no 'multiscales'")]
    public void RefusesByName(int version, string changes, string name)
    {
        WriteArray(Volume, version, changes);
        Assert.Contains(name, Assert.Throws<SampleException>(() => ZarrVolume.Open(Volume)).Message);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void ReadsAChannelOfAnOmeImageWithItsSpacing(int version)
    {
        WriteImage(version, "full");
        WriteFile(Path.Combine(Volume, "full", version == 2 ? "0.0.0.0.0" : "c/0/0/0/0/0"), [0, 1, 0, 2, 0, 3, 0, 4]);

        (double x, double y, double z) = ZarrVolume.Open(Volume, channel: 2).Spacing;
        Assert.Equal((4, 6, 40), (x, y, Math.Round(z, 9)));
        Assert.Equal([3, 4], Read<int>(Volume, channel: 2));
        Assert.Equal([9, 9], Read<int>(Volume, channel: 3));
        Assert.Contains("--channel", Assert.Throws<SampleException>(() => ZarrVolume.Open(Volume)).Message);
        Assert.Contains("no channel 4", Assert.Throws<SampleException>(() => ZarrVolume.Open(Volume, 4)).Message);
    }

    [Fact]
    public void RefusesADatasetOutsideItsImage()
    {
        WriteImage(2, "../beside");
        Assert.Contains("../beside", Assert.Throws<SampleException>(() => ZarrVolume.Open(Volume, 1)).Message);
    }

    private static void WriteArray(string folder, int version, string changes)
    {
        JsonNode metadata = JsonNode.Parse(version == 2 ? Version2 : Version3)!;
        foreach ((string name, JsonNode? value) in JsonNode.Parse(changes)!.AsObject()) metadata[name] = value?.DeepClone();
        WriteFile(Path.Combine(folder, version == 2 ? ".zarray" : "zarr.json"), Encoding.UTF8.GetBytes(metadata.ToJsonString()));
    }

    private void WriteImage(int version, string dataset)
    {
        const string Chunk = "[1, 2, 1, 1, 2]";
        string grid = version == 2
            ? $$""" "chunks": {{Chunk}} """
            : $$""" "chunk_grid": {"name": "regular", "configuration": {"chunk_shape": {{Chunk}} } } """;
        WriteArray(Path.Combine(Volume, "full"), version, $$"""{"shape": [1, 3, 1, 1, 2], {{grid}} }""");

        string image = $$"""
            {"multiscales": [{"axes": {{Axes}}, "coordinateTransformations": [{"type": "scale", "scale": [1, 1, 1, 2, 1]}],
              "datasets": [{"path": "{{dataset}}", "coordinateTransformations": [{"type": "scale", "scale": [1, 1, 0.04, 3, 4]}]},
                           {"path": "half"}]}], "window": NaN}
            """;
        string group = $$"""{"zarr_format": {{version}}, "node_type": "group", "attributes": {"ome": {{image}} } }""";
        WriteFile(Path.Combine(Volume, version == 2 ? ".zgroup" : "zarr.json"), Encoding.UTF8.GetBytes(group));
        if (version == 2) WriteFile(Path.Combine(Volume, ".zattrs"), Encoding.UTF8.GetBytes(image));
    }
}
