package org.leeway.pcep.importer;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.jdt.annotation.Nullable;

/** Collects the nodes and edges of a GraphML document with their data. It follows no reference out of the file. */
final class GraphMlParser {
    final List<Node> nodes = new ArrayList<>();
    final List<Edge> edges = new ArrayList<>();

    private final Map<String, Key> keys = new HashMap<>();
    private final List<Key> keysWithDefault = new ArrayList<>();
    private final XMLStreamReader xml;
    private int depth;
    private int values;

    record Node(Value id, Map<String, Value> data) {
    }

    record Edge(Value source, Value target, boolean directed, Map<String, Value> data) {
    }

    private record Key(String name, String domain, @Nullable Value fallback) {
    }

    private GraphMlParser(XMLStreamReader xml) {
        this.xml = xml;
    }

    static GraphMlParser parse(String text) throws ImportException {
        final var factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // XML allows nothing before its declaration. Moving a pasted file's blank lines behind it keeps line numbers.
        final var movable = text.replaceFirst("\\A(\\s+)(<\\?xml[^>]*>)", "$2$1");
        try {
            final var parser = new GraphMlParser(factory.createXMLStreamReader(new StringReader(movable)));
            parser.document();
            return parser;
        } catch (XMLStreamException e) {
            final var place = e.getLocation();
            throw new ImportException(place == null ? 1 : Math.max(1, place.getLineNumber()),
                "malformed XML: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", ""), e);
        }
    }

    private void document() throws XMLStreamException, ImportException {
        if (!nextChild() || !is("graphml")) {
            throw new ImportException(line(), "the root element is not <graphml>");
        }
        boolean hasGraph = false;
        while (nextChild()) {
            if (is("key")) {
                key();
            } else if (is("graph")) {
                if (hasGraph) {
                    throw new ImportException(line(), "a second <graph>; keep one in a file");
                }
                hasGraph = true;
                graph();
            } else {
                text();
            }
        }
        while (xml.hasNext()) {
            next();
        }
    }

    private void key() throws XMLStreamException, ImportException {
        final var id = required("id");
        final var name = optional("attr.name", id.text());
        final var domain = optional("for", "all");
        Value fallback = null;
        while (nextChild()) {
            final boolean isDefault = is("default");
            final int line = line();
            final var text = text();
            if (isDefault) {
                fallback = new Value(name, text, line);
            }
        }
        final var key = new Key(name, domain, fallback);
        if (keys.put(id.text(), key) != null) {
            throw id.refused("is a duplicate of an earlier <key>");
        }
        if (fallback != null) {
            keysWithDefault.add(key);
        }
    }

    private void graph() throws XMLStreamException, ImportException {
        final var edgeDefault = new Value("edgedefault", optional("edgedefault", "undirected"), line());
        if (!edgeDefault.text().matches("(un)?directed")) {
            throw edgeDefault.refused("is neither directed nor undirected");
        }
        final var byDefault = Boolean.toString("directed".equals(edgeDefault.text()));
        while (nextChild()) {
            if (is("node")) {
                nodes.add(new Node(required("id"), data("node")));
            } else if (is("edge")) {
                edges.add(new Edge(required("source"), required("target"),
                    new Value("directed", optional("directed", byDefault), line()).truth(), data("edge")));
            } else if (is("hyperedge")) {
                throw new ImportException(line(), "a <hyperedge> is no link; replace it with a node and edges");
            } else {
                text();
            }
        }
    }

    private Map<String, Value> data(String domain) throws XMLStreamException, ImportException {
        final var data = new LinkedHashMap<String, Value>();
        while (nextChild()) {
            if (is("graph")) {
                throw new ImportException(line(), "a <graph> inside a <" + domain + ">; ungroup it");
            }
            if (!is("data")) {
                text();
                continue;
            }
            final var id = required("key");
            final var key = keys.get(id.text());
            if (key == null) {
                throw id.refused("is not declared by a <key>");
            }
            if (data.put(key.name, new Value(key.name, text(), id.line())) != null) {
                throw id.refused("is a duplicate in this <" + domain + ">");
            }
        }
        for (var key : keysWithDefault) {
            final var fallback = key.fallback;
            if (fallback != null && (key.domain.equals(domain) || "all".equals(key.domain))) {
                data.putIfAbsent(key.name, fallback);
            }
        }
        values += 1 + Math.max(data.size(), keysWithDefault.size());
        Limits.check(values, Limits.VALUES, "values", line());
        return data;
    }

    /** Moves to the next child element, or to the parent's end and then returns false. */
    private boolean nextChild() throws XMLStreamException, ImportException {
        int event = next();
        while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
            event = next();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }

    /** Consumes the current element, and returns the text that stands directly in it. */
    private String text() throws XMLStreamException, ImportException {
        final var text = new StringBuilder();
        final int inside = depth;
        do {
            if (next() == XMLStreamConstants.CHARACTERS && depth == inside) {
                text.append(xml.getText());
            }
        } while (depth >= inside);
        return text.toString();
    }

    private int next() throws XMLStreamException, ImportException {
        final int event = advance();
        if (event == XMLStreamConstants.DTD) {
            throw new ImportException(line(), "a DOCTYPE is refused, since its entities can read other files;"
                + " GraphML needs none, so remove it");
        }
        if (event == XMLStreamConstants.START_ELEMENT) {
            Limits.check(++depth, Limits.DEPTH, "levels of nesting", line());
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        }
        return event;
    }

    /** The JDK's parser meets some bad input, such as a control character in a DOCTYPE, with an unchecked exception. */
    @SuppressWarnings("checkstyle:IllegalCatch")
    private int advance() throws XMLStreamException, ImportException {
        try {
            return xml.next();
        } catch (RuntimeException e) {
            throw new ImportException(Math.max(1, line()), "malformed XML: " + e.getMessage(), e);
        }
    }

    private boolean is(String element) {
        return element.equals(xml.getLocalName());
    }

    private Value required(String attribute) throws ImportException {
        final var text = xml.getAttributeValue(null, attribute);
        if (text == null) {
            throw new ImportException(line(), "<" + xml.getLocalName() + "> lacks the attribute " + attribute);
        }
        return new Value(attribute, text, line());
    }

    private String optional(String attribute, String fallback) {
        final var text = xml.getAttributeValue(null, attribute);
        return text == null ? fallback : text;
    }

    private int line() {
        return xml.getLocation().getLineNumber();
    }
}
