using System.Text.Json.Nodes;

namespace MaxNorm.Samples.Volumes;

/// <summary>Reads the fields of metadata, and names the one that is missing or of the wrong kind.</summary>
internal static class JsonFields
{
    public static JsonNode? Optional(this JsonNode? parent, string name) => (parent as JsonObject)?[name];

    public static JsonNode Required(this JsonNode parent, string name) =>
        parent.Optional(name) ?? throw new InvalidDataException($"its metadata have no '{name}'");

    public static T As<T>(this JsonNode node) =>
        node is JsonValue value && value.TryGetValue(out T? result) ? result : throw Unexpected(node);

    public static JsonNode[] Items(this JsonNode node) =>
        node is JsonArray array ? [.. array.Select(item => item ?? throw Unexpected(node))] : throw Unexpected(node);

    public static T[] ArrayOf<T>(this JsonNode node) => [.. node.Items().Select(As<T>)];

    public static InvalidDataException Unexpected(JsonNode node) =>
        new($"its metadata have {node.ToJsonString()} for '{node.GetPath().TrimStart('$', '.')}', which is not supported");
}
