using System.Runtime.InteropServices;

namespace MaxNorm.Volumes.Tests;

public sealed class CodecTests
{
    private static readonly Dictionary<string, string[]> Lines =
        File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Support", "packed-chunks.txt"))
            .Skip(1).Select(line => line.Split(' ')).ToDictionary(words => words[0]);

    public static TheoryData<string> Names => [.. Lines.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void UnpacksWhatNumcodecsPacked(string name)
    {
        (Compression codec, byte[] packed, byte[] expected) = Load(name);
        byte[] plain = new byte[expected.Length];
        Codecs.Unpack(codec, packed, plain);
        Assert.Equal(expected, plain);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void RefusesAChunkOfAnotherSize(string name)
    {
        (Compression codec, byte[] packed, byte[] plain) = Load(name);
        Assert.Equal("unpacks past its size", Refusal(codec, packed, plain.Length - 2));
        Assert.StartsWith("is damaged", Refusal(codec, packed, plain.Length + 2));
        Assert.StartsWith("is damaged", Refusal(codec, packed[..(packed.Length / 2)], plain.Length));
        Assert.StartsWith("is damaged", Refusal(codec, [], plain.Length));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void AFlippedBitGivesNoOtherException(string name)
    {
        (Compression codec, byte[] packed, byte[] plain) = Load(name);
        int refused = 0;
        for (int bit = 0; bit < 8 * packed.Length; bit++)
        {
            byte[] damaged = [.. packed];
            damaged[bit / 8] ^= (byte)(1 << (bit % 8));
            if (Record.Exception(() => Codecs.Unpack(codec, damaged, plain)) is not { } failure) continue;

            Assert.IsType<InvalidDataException>(failure);
            refused++;
        }

        Assert.NotEqual(0, refused);
    }

    [Theory]
    [InlineData(0, "blosclz")]
    [InlineData(2, "snappy")]
    public void NamesABloscCodecThatItLacks(int number, string name)
    {
        (Compression codec, byte[] packed, byte[] plain) = Load("Blosc/lz4-bytes");
        packed[2] = (byte)((packed[2] & 0x1F) | (number << 5));
        Assert.Contains(name, Refusal(codec, packed, plain.Length));
    }

    private static string Refusal(Compression codec, byte[] packed, int plainBytes) =>
        Assert.Throws<InvalidDataException>(() => Codecs.Unpack(codec, packed, new byte[plainBytes])).Message;

    private static (Compression Codec, byte[] Packed, byte[] Plain) Load(string name)
    {
        int count = int.Parse(Lines[name][1], provider: null);
        ushort[] samples = [.. Enumerable.Range(0, count).Select(i => (ushort)(i / 5 % 7 * 300))];
        byte[] plain = MemoryMarshal.AsBytes(samples.AsSpan()).ToArray();
        return (Enum.Parse<Compression>(name.Split('/')[0]), Convert.FromBase64String(Lines[name][2]), plain);
    }
}
