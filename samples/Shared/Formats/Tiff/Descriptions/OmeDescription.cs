using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace MaxNorm.Samples;

/// <summary>The XML of an OME-TIFF. It describes a whole data set, whose planes may be spread over many files.</summary>
internal sealed partial class OmeDescription(XElement root, TiffPage page, int pages, string fileName)
{
    private const string DefaultUnit = "µm";
    private const string OneOfASet = "it is one file of a multi-file OME set";

    private readonly bool namesOneFile = Within(root, "UUID").DistinctBy(file => file.Value).Count() == 1;

    public static PageLayout? Read(string description, TiffPage page, int pages, string fileName)
    {
        if (RootTag().Match(description) is not { Success: true } start)
            return null;

        try
        {
            return new OmeDescription(XElement.Parse(description[start.Index..]), page, pages, fileName).Read();
        }
        catch (Exception failure) when (failure is XmlException or FormatException or OverflowException)
        {
            return new PageLayout { Obstacle = "its OME description is damaged." };
        }
    }

    // Each version of the schema has a namespace of its own.
    private static IEnumerable<XElement> Within(XElement parent, string name) =>
        parent.Descendants().Where(element => element.Name.LocalName == name);

    private static Calibration? ReadCalibration(XElement pixels)
    {
        string UnitOf(char axis) => (string?)pixels.Attribute($"PhysicalSize{axis}Unit") ?? DefaultUnit;
        double? Along(char axis) =>
            Lengths.Parse((string?)pixels.Attribute($"PhysicalSize{axis}")) * Lengths.Factor(UnitOf(axis), UnitOf('X'));
        return Along('X') is { } width ? new Calibration(width, Along('Y') ?? width, Along('Z'), UnitOf('X')) : null;
    }

    [GeneratedRegex(@"<(\w+:)?OME[\s>]")]
    private static partial Regex RootTag();

    private PageLayout Read()
    {
        if (Within(root, "BinaryOnly").FirstOrDefault() is { } link)
            return new PageLayout { Obstacle = $"{OneOfASet}, whose axes are in '{(string?)link.Attribute("MetadataFile")}'." };

        XElement[] images = [.. Within(root, "Pixels").Where(pixels => Runs(pixels).Any(IsInThisFile))];
        if (images.Length == 0)
            return new PageLayout { Obstacle = $"{OneOfASet}, which does not list it." };

        PageLayout layout = images.Length == 1
            ? ReadImage(images[0])
            : new PageLayout { Obstacle = $"it has {new PageAxis('R', images.Length)}. Save each in a file of its own." };
        return layout with { Calibration = ReadCalibration(images[0]) };
    }

    private PageLayout ReadImage(XElement pixels)
    {
        if (Within(root, "Modulo").Any())
            return new PageLayout { Obstacle = "it has an axis besides channels, slices and time, such as angles or tiles." };

        Dictionary<Plane, int> planes = PlanesInThisFile(pixels);
        int Held(Func<Plane, int> place) => planes.Keys.Select(place).Distinct().Count();
        (int times, int slices, int channels) = (Held(plane => plane.T), Held(plane => plane.Z), Held(plane => plane.C));
        bool isSpread = !Runs(pixels).All(IsInThisFile);
        double described = (double)Size(pixels, 'T') * Size(pixels, 'Z') * Size(pixels, 'C');
        if (!isSpread && planes.Count != described)
            return new PageLayout { Obstacle = PageLayout.Mismatch(described, planes.Count) };

        // A file of a set is of use if it holds whole volumes, of one channel or of all.
        string Share(int held, char axis) => $"{held} of its {new PageAxis(axis, Size(pixels, axis))}";
        if (slices < Size(pixels, 'Z'))
            return new PageLayout { Obstacle = $"{OneOfASet}, and holds {Share(slices, 'Z')}. Save the volume as one file." };
        if (planes.Count != (long)times * slices * channels || (channels > 1 && channels < Size(pixels, 'C')))
            return new PageLayout { Obstacle = $"{OneOfASet}, and holds only some of its planes. Save the volume as one file." };

        return new PageLayout(new('T', times), new('Z', slices), new('C', channels))
        {
            Order = [.. planes.OrderBy(pair => (pair.Key.T, pair.Key.Z, pair.Key.C)).Select(pair => pair.Value)],
            Remark = Within(root, "TiffData").All(IsInThisFile)
                ? null
                : "is one file of a multi-file OME set. The other files' channels, time points or positions are not read.",
        };
    }

    private Dictionary<Plane, int> PlanesInThisFile(XElement pixels)
    {
        string order = (string?)pixels.Attribute("DimensionOrder") ?? "XYZCT";
        char[] fastestFirst = [.. "ZCT".OrderBy(axis => order.IndexOf(axis))];
        Dictionary<Plane, int> planes = [];
        foreach (XElement run in Runs(pixels).Where(IsInThisFile))
        {
            int? firstPage = (int?)run.Attribute("IFD");
            int count = (int?)run.Attribute("PlaneCount") ?? (int?)run.Attribute("NumPlanes") ?? (firstPage is null ? pages : 1);
            var place = fastestFirst.ToDictionary(axis => axis, axis => (int?)run.Attribute($"First{axis}") ?? 0);
            for (int index = firstPage ?? 0; index >= 0 && index < pages && count > 0; index++, count--)
            {
                planes[new Plane(place['T'], place['Z'], place['C'])] = index;

                // Count on like an odometer. The slowest axis does not wrap, so that a page too many is noticed.
                for (int digit = 0; ++place[fastestFirst[digit]] >= Size(pixels, fastestFirst[digit]) && digit < 2; digit++)
                    place[fastestFirst[digit]] = 0;
            }
        }

        return planes;
    }

    // A run is some consecutive pages of one file. An image that lists none has all the pages of this one.
    private static IEnumerable<XElement> Runs(XElement pixels) =>
        Within(pixels, "TiffData").DefaultIfEmpty(new XElement("TiffData"));

    // SizeC also counts the colours within a page.
    private int Size(XElement pixels, char axis) =>
        Math.Max(1, ((int?)pixels.Attribute($"Size{axis}") ?? 1) / (axis == 'C' ? page.Samples : 1));

    private bool IsInThisFile(XElement run)
    {
        if (Within(run, "UUID").FirstOrDefault() is not { } file)
            return true;
        if ((string?)root.Attribute("UUID") is { } own)
            return file.Value.Trim() == own;

        // The name is all there is to go by, unless the set has only one file, which may have been renamed.
        return (string?)file.Attribute("FileName") == fileName || namesOneFile;
    }

    private readonly record struct Plane(int T, int Z, int C);
}
