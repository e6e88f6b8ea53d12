using System.Text.Json.Nodes;

namespace MaxNorm.Samples.Volumes;

/// <summary>The full resolution of an OME-Zarr image, of versions 0.1 to 0.5.</summary>
/// <param name="Dataset">The path of its array within the group.</param>
/// <param name="AxisTypes">For each axis "time", "channel", "space" or some other word.</param>
/// <param name="Spacing">The size of a voxel.</param>
internal sealed record OmeImage(string Dataset, string[] AxisTypes, (double X, double Y, double Z) Spacing)
{
    private const double MostSpacingRatio = 1e6;

    private static readonly Dictionary<string, double> Metres = new()
    {
        ["picometer"] = 1e-12,
        ["angstrom"] = 1e-10,
        ["nanometer"] = 1e-9,
        ["micrometer"] = 1e-6,
        ["millimeter"] = 1e-3,
        ["centimeter"] = 1e-2,
        ["meter"] = 1,
    };

    public static OmeImage Read(JsonNode? attributes)
    {
        if ((attributes.Optional("ome") ?? attributes).Optional("multiscales")?.Items() is not [var image, ..])
            throw new InvalidDataException("it is a group with no 'multiscales'. Give the folder of an image or an array in it");
        if (image.Optional("coordinateSystems") is not null)
            throw new InvalidDataException("OME-Zarr's 'coordinateSystems' are not supported. Give the folder of its array");

        // The datasets are listed from the largest to the smallest.
        JsonNode datasets = image.Required("datasets");
        JsonNode dataset = datasets.Items().FirstOrDefault() ?? throw JsonFields.Unexpected(datasets);
        string path = dataset.Required("path").As<string>();
        if (Path.IsPathRooted(path) || path.Split('/', '\\').Contains(".."))
            throw JsonFields.Unexpected(dataset.Required("path"));

        JsonNode[] axes = image.Optional("axes")?.Items() ?? ["t", "c", "z", "y", "x"];
        string[] types = [.. axes.Select(TypeOf)];
        int spatial = types.Count(type => type == "space");
        if (spatial is not (2 or 3) || types.SkipLast(spatial).Contains("space"))
            throw new InvalidDataException($"its axes are {string.Join(", ", types)}, and must end with two or three of space");

        double[] scale = [.. ScaleOf(dataset, axes.Length).Zip(ScaleOf(image, axes.Length), (own, common) => own * common)];
        double[] sides = InOneUnit(scale[^spatial..], axes[^spatial..]);
        if (!(sides.Min() > 0 && sides.Max() / sides.Min() < MostSpacingRatio))
            throw new InvalidDataException($"a spacing of {string.Join(" × ", sides.Reverse())} is not supported");

        return new(path, types, (sides[^1], sides[^2], spatial == 3 ? sides[0] : sides[^1]));
    }

    // Up to version 0.3 an axis is only a name.
    private static string TypeOf(JsonNode axis) =>
        axis.Optional("type")?.As<string>() ?? (axis is JsonObject ? axis.Required("name") : axis).As<string>() switch
        {
            "x" or "y" or "z" => "space",
            "t" => "time",
            "c" => "channel",
            var other => other,
        };

    private static double[] ScaleOf(JsonNode owner, int axes)
    {
        double[] scale = [.. Enumerable.Repeat(1.0, axes)];
        foreach (JsonNode transform in owner.Optional("coordinateTransformations")?.Items() ?? [])
        {
            string type = transform.Required("type").As<string>();
            if (type is "translation" or "identity") continue;
            if (type != "scale") throw JsonFields.Unexpected(transform.Required("type"));

            double[] factors = transform.Required("scale").ArrayOf<double>();
            if (factors.Length != axes) throw JsonFields.Unexpected(transform.Required("scale"));
            for (int axis = 0; axis < axes; axis++) scale[axis] *= factors[axis];
        }

        return scale;
    }

    /// <summary>Converts the sides to the last axis's unit. An axis with no unit is taken to have that one.</summary>
    private static double[] InOneUnit(double[] sides, JsonNode[] axes)
    {
        string?[] units = [.. axes.Select(axis => axis.Optional("unit")?.As<string>())];
        if (units.OfType<string>().Distinct().Count() <= 1) return sides;

        string common = units.Last(unit => unit is not null)!;
        return [.. sides.Zip(units, (side, unit) => side * (MetresOf(unit ?? common) / MetresOf(common)))];

        static double MetresOf(string unit) => Metres.TryGetValue(unit, out double metres)
            ? metres
            : throw new InvalidDataException($"the unit '{unit}' is not supported beside another");
    }
}
