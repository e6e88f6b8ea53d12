using System.Text;

namespace MaxNorm.Samples.Tests;

public sealed class NetpbmTests
{
    [Theory]
    [InlineData("utf-8", "P2 3 1 1000 0 7 1000")]
    [InlineData("utf-8", "\uFEFFP2\r\n# größe\r\n3 1\r\n1000\r\n0\t7 1000\r\n\r\n")]
    [InlineData("utf-16", "\uFEFFP2\r\n3 1\r\n1000\r\n0 7 1000\r\n\u001A")]
    [InlineData("utf-16BE", "\nP2\n3 1\n1000\n0\u00A07 # seven\n1000")]
    [InlineData("latin1", "P2\r# größe\r3 1\r1000\r0 7 1000")]
    [InlineData("latin1", "P5 3 1 1000\n\0\0\0\u0007\u0003\u00E8")]
    public void KeepsTheNumbersHoweverTheyAreSaved(string encoding, string text)
    {
        Raster raster = PictureReader.Read(Encoding.GetEncoding(encoding).GetBytes(text), "typed");
        Assert.Equal([0, 7, 1000], raster.Samples());
        Assert.Equal(1000, raster.White);
    }

    [Theory]
    [InlineData("P2 2 1 255\n1\n256", "'256' on line 3 is not a whole number from 0 to 255")]
    [InlineData("P2 2 1 255\n1,5 2", "'1,5' on line 2")]
    [InlineData("P3 1 1 255 1 2", "it has 2 numbers, but 1 × 1 pixels need 3")]
    [InlineData("P2 1 1 255 1 2", "it has 2 numbers")]
    [InlineData("P5 2 2 255\nabc", "damaged")]
    [InlineData("P5 9000 9000 255\nabc", "too large")]
    [InlineData("P6 60000 60000 255\nabc", "too large")]
    public void SaysWhatIsWrong(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<SampleException>(() => PictureReader.Read(Encoding.ASCII.GetBytes(text), "typed")).Message);
}
